package org.reslot.jobs.aws;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reslot.domain.Internal;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.ContainerCredentialsProvider;
import software.amazon.awssdk.auth.credentials.EnvironmentVariableCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.awscore.client.builder.AwsSyncClientBuilder;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.retry.RetryMode;
import software.amazon.awssdk.http.SdkHttpMethod;
import software.amazon.awssdk.http.SdkHttpRequest;
import software.amazon.awssdk.http.auth.aws.signer.AwsV4HttpSigner;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;
import software.amazon.awssdk.services.sqs.SqsClient;

/**
 * Builds the SDK's clients from Lambda's environment. Region, credentials and transport are named outright, so the SDK
 * searches neither the class path nor the instance metadata service.
 */
public final class AwsClients {

    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(2);
    private static final Duration SILENCE_TIMEOUT = Duration.ofSeconds(4);
    private static final Duration CALL_TIMEOUT = Duration.ofSeconds(10);

    private final Map<String, String> environment;

    public AwsClients(Map<String, String> environment) {
        this.environment = environment;
    }

    public S3Client s3() {
        return configure(S3Client.builder(), "AWS_ENDPOINT_URL_S3")
                // Checksum trailers need a chunked upload, which stores other than S3 refuse.
                .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
                .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
                .serviceConfiguration(s3 -> s3.chunkedEncodingEnabled(false))
                .build();
    }

    public SqsClient sqs() {
        return configure(SqsClient.builder(), "AWS_ENDPOINT_URL_SQS").build();
    }

    /** For a service that has no client here. */
    @Internal
    public URI addressOf(String service, String endpointVariable) {
        String domain = region().id().startsWith("cn-") ? ".amazonaws.com.cn/" : ".amazonaws.com/";
        return Objects.requireNonNullElseGet(
                endpoint(endpointVariable), () -> URI.create("https://" + service + "." + region().id() + domain));
    }

    /** These headers, and those that sign a POST with them. */
    @Internal
    public Map<String, String> signedPost(String service, URI address, Map<String, String> headers, byte[] body) {
        SdkHttpRequest.Builder request =
                SdkHttpRequest.builder().method(SdkHttpMethod.POST).uri(address);
        headers.forEach(request::putHeader);
        Map<String, String> signed = new HashMap<>();
        AwsV4HttpSigner.create()
                .sign(signing -> signing.identity(credentials().resolveCredentials())
                        .request(request.build())
                        .payload(() -> new ByteArrayInputStream(body))
                        .putProperty(AwsV4HttpSigner.SERVICE_SIGNING_NAME, service)
                        .putProperty(AwsV4HttpSigner.REGION_NAME, region().id()))
                .request()
                .forEachHeader((name, values) -> signed.put(name, String.join(",", values)));
        return signed;
    }

    S3Presigner presigner() {
        return S3Presigner.builder()
                .region(region())
                .credentialsProvider(credentials())
                .endpointOverride(endpoint("AWS_ENDPOINT_URL_S3"))
                .build();
    }

    private <B extends AwsClientBuilder<B, ?> & AwsSyncClientBuilder<B, ?>> B configure(
            B builder, String endpointVariable) {
        builder.region(region());
        builder.credentialsProvider(credentials());
        builder.endpointOverride(endpoint(endpointVariable));
        builder.overrideConfiguration(
                calls -> calls.apiCallTimeout(CALL_TIMEOUT).retryStrategy(RetryMode.STANDARD));
        builder.httpClientBuilder(UrlConnectionHttpClient.builder()
                .connectionTimeout(CONNECT_TIMEOUT)
                .socketTimeout(SILENCE_TIMEOUT));
        return builder;
    }

    private Region region() {
        String name = environment.get("AWS_REGION");
        if (name == null) {
            throw new IllegalStateException("AWS_REGION is not set");
        }
        return Region.of(name);
    }

    /** Under SnapStart, Lambda serves credentials from an endpoint and puts none in the environment. */
    private AwsCredentialsProvider credentials() {
        return environment.containsKey("AWS_CONTAINER_CREDENTIALS_FULL_URI")
                ? ContainerCredentialsProvider.builder().build()
                : EnvironmentVariableCredentialsProvider.create();
    }

    private @Nullable URI endpoint(String variable) {
        String address = environment.get(variable);
        return address == null ? null : URI.create(address);
    }
}
