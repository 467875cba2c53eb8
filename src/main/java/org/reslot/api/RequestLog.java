package org.reslot.api;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Plan;
import org.reslot.jobs.Job;
import org.reslot.jobs.JobId;
import org.reslot.jobs.JobWorker;

/**
 * One JSON line for each request, in CloudWatch's embedded metric format. No text from a request gets in, not even by
 * way of an exception's message, so the log holds no plates and no names.
 */
public final class RequestLog {
    private static final String NAMESPACE = "Reslot";
    private static final int FRAMES_PER_CAUSE = 5;

    private final Consumer<String> sink;
    private final Clock clock;
    private final @Nullable String deployment;

    /** The sink gets each line without its line end. */
    public RequestLog(Consumer<String> sink, Clock clock) {
        this(sink, clock, null);
    }

    private RequestLog(Consumer<String> sink, Clock clock, @Nullable String deployment) {
        this.sink = sink;
        this.clock = clock;
        this.deployment = deployment;
    }

    /** This log with the deployment as a further dimension, so that two terminals' metrics can be told apart. */
    public RequestLog forDeployment(String name) {
        return new RequestLog(sink, clock, name);
    }

    /** CloudWatch reads metrics only from bare lines, so these bypass the logging framework. */
    public static RequestLog toStandardOutput() {
        return new RequestLog(line -> System.out.println(line), Clock.systemUTC());
    }

    /** Starts timing. The route is the metrics' dimension: use one of a few fixed names. */
    public Entry begin(String route) {
        return new Entry(route);
    }

    /** The facts about one request, gathered by the thread that handles it. */
    public final class Entry {
        private final String route;
        private final long startNanos = System.nanoTime();
        private @Nullable JobId job;
        private @Nullable Plan plan;
        private @Nullable Throwable fault;

        private Entry(String route) {
            this.route = route;
        }

        public Entry job(JobId value) {
            job = value;
            return this;
        }

        public Entry plan(@Nullable Plan value) {
            plan = value;
            return this;
        }

        public Entry fault(Throwable value) {
            fault = value;
            return this;
        }

        /** Writes the line for a worker's run: 200 if the job is done, 422 if it failed, 404 if there is none. */
        public void end(JobWorker.@Nullable Result result) {
            if (result == null) {
                end(404);
            } else {
                job(result.job().id()).plan(result.solved()).end(result.job().status() == Job.Status.DONE ? 200 : 422);
            }
        }

        /** Writes the line, with an HTTP status or the one that the outcome would have had. */
        public void end(int status) {
            double elapsedMs = Math.round((System.nanoTime() - startNanos) / 1e4) / 100.0;
            byte[] line = JsonObjects.write(json -> {
                json.writeStringField("time", clock.instant().toString());
                if (deployment != null) {
                    json.writeStringField("deployment", deployment);
                }
                json.writeStringField("route", route);
                json.writeNumberField("status", status);
                json.writeNumberField("elapsedMs", elapsedMs);
                if (job != null) {
                    json.writeStringField("job", job.value());
                }
                if (plan != null) {
                    writePlan(json, plan);
                }
                if (fault != null) {
                    writeFault(json, fault);
                }
                writeMetricDirective(json, plan != null);
            });
            sink.accept(new String(line, StandardCharsets.UTF_8));
        }
    }

    private static void writePlan(JsonGenerator json, Plan plan) throws IOException {
        json.writeNumberField("appointments", plan.assignments().size());
        json.writeNumberField("moved", plan.summary().moved());
        json.writeNumberField("unplaced", plan.summary().unplaced());
        json.writeNumberField("gap", plan.gap());
        json.writeStringField("algorithm", plan.search().algorithm().label());
        json.writeStringField("stoppedBy", plan.search().stoppedBy().name());
    }

    private static void writeFault(JsonGenerator json, Throwable fault) throws IOException {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        json.writeArrayFieldStart("fault");
        for (Throwable cause = fault; cause != null && seen.add(cause); cause = cause.getCause()) {
            json.writeString(cause.getClass().getName());
            StackTraceElement[] frames = cause.getStackTrace();
            for (int i = 0; i < Math.min(frames.length, FRAMES_PER_CAUSE); i++) {
                json.writeString("at " + frames[i]);
            }
        }
        json.writeEndArray();
    }

    private void writeMetricDirective(JsonGenerator json, boolean hasPlan) throws IOException {
        json.writeObjectFieldStart("_aws");
        json.writeNumberField("Timestamp", clock.millis());
        json.writeArrayFieldStart("CloudWatchMetrics");
        json.writeStartObject();
        json.writeStringField("Namespace", NAMESPACE);
        json.writeFieldName("Dimensions");
        json.writeRawValue(deployment == null ? "[[\"route\"]]" : "[[\"route\"],[\"deployment\",\"route\"]]");
        json.writeArrayFieldStart("Metrics");
        writeMetric(json, "elapsedMs", "Milliseconds");
        if (hasPlan) {
            writeMetric(json, "gap", "None");
            writeMetric(json, "unplaced", "Count");
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndArray();
        json.writeEndObject();
    }

    private static void writeMetric(JsonGenerator json, String name, String unit) throws IOException {
        json.writeStartObject();
        json.writeStringField("Name", name);
        json.writeStringField("Unit", unit);
        json.writeEndObject();
    }
}
