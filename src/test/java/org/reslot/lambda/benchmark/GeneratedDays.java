package org.reslot.lambda.benchmark;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.reslot.lambda.support.Programs;
import org.reslot.lambda.support.TestEvents;

/** Days as {@code reslot generate} prints them. */
final class GeneratedDays {

    private GeneratedDays() {}

    static ObjectNode of(String kind, int appointments) throws IOException {
        return of(List.of("--kind=" + kind, "--jobs=" + appointments));
    }

    static ObjectNode of(List<String> options) throws IOException {
        List<String> command = new ArrayList<>(Programs.java(
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "org.reslot.cli.Main",
                "generate"));
        command.addAll(options);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return (ObjectNode) TestEvents.read(process.getInputStream().readAllBytes());
    }
}
