package org.reslot.lambda;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.reslot.lambda.support.FunctionProcess;

class PackagedDaysIT extends LiveDayDoors {

    private final List<FunctionProcess> processes = new ArrayList<>();

    @Override
    UnaryOperator<byte[]> start(Map<String, String> settings) throws IOException {
        var process = new FunctionProcess(FunctionProcess.lastPackage(), settings);
        processes.add(process);
        return process::invoke;
    }

    @AfterEach
    void stop() {
        processes.forEach(FunctionProcess::close);
    }
}
