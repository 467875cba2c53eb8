package org.reslot.jobs.aws;

import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.reslot.domain.Internal;
import org.reslot.format.json.JsonWriter;
import org.reslot.jobs.JobId;
import org.reslot.jobs.JobQueue;
import software.amazon.awssdk.services.sqs.SqsClient;
import software.amazon.awssdk.services.sqs.model.SendMessageRequest;

/** The request queue and the results queue. The client is built on first use. */
public final class SqsQueues implements JobQueue {

    /** The only field of a message that stands for a stored job. */
    public static final String JOB_FIELD = "jobId";

    private final Lazy<SqsClient> sqs;
    private final Supplier<String> requestQueueUrl;
    private final Supplier<String> resultQueueUrl;

    public SqsQueues(AwsClients clients, Supplier<String> requestQueueUrl, Supplier<String> resultQueueUrl) {
        this.sqs = new Lazy<>(clients::sqs);
        this.requestQueueUrl = requestQueueUrl;
        this.resultQueueUrl = resultQueueUrl;
    }

    /** Builds the client now. It opens no connection. */
    public void prepare() {
        sqs.get();
    }

    @Override
    public void send(JobId id) {
        byte[] message = JsonWriter.document(out -> out.text(JOB_FIELD, id.value()));
        send(requestQueueUrl.get(), new String(message, StandardCharsets.UTF_8));
    }

    /** A message for the function itself, which SQS holds back for up to 15 minutes. */
    @Internal
    public void sendLater(String json, int delaySeconds) {
        sqs.get()
                .sendMessage(SendMessageRequest.builder()
                        .queueUrl(requestQueueUrl.get())
                        .messageBody(json)
                        .delaySeconds(delaySeconds)
                        .build());
    }

    public void sendNotice(String json) {
        send(resultQueueUrl.get(), json);
    }

    private void send(String queueUrl, String body) {
        sqs.get()
                .sendMessage(SendMessageRequest.builder()
                        .queueUrl(queueUrl)
                        .messageBody(body)
                        .build());
    }
}
