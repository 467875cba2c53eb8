package org.reslot.jobs.aws;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reslot.jobs.JobStore;
import software.amazon.awssdk.core.ResponseInputStream;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.CommonPrefix;
import software.amazon.awssdk.services.s3.model.GetObjectRequest;
import software.amazon.awssdk.services.s3.model.GetObjectResponse;
import software.amazon.awssdk.services.s3.model.ListObjectsV2Request;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.PutObjectRequest;
import software.amazon.awssdk.services.s3.model.S3Exception;
import software.amazon.awssdk.services.s3.model.S3Object;
import software.amazon.awssdk.services.s3.presigner.S3Presigner;

/** Jobs in one S3 bucket, written once by S3's conditional put. The client is built on first use. */
public final class S3JobStore implements JobStore {

    private static final int KEY_IS_TAKEN = 412;
    private static final int ANOTHER_WRITE_IS_UNDER_WAY = 409;
    private static final int MAX_CONFLICTS = 4;
    private static final Duration LINK_LIFE = Duration.ofMinutes(15);

    private final Lazy<S3Client> s3;
    private final Lazy<S3Presigner> presigner;
    private final Supplier<String> bucket;

    public S3JobStore(AwsClients clients, Supplier<String> bucket) {
        this.s3 = new Lazy<>(clients::s3);
        this.presigner = new Lazy<>(clients::presigner);
        this.bucket = bucket;
    }

    /** Builds the client now. It opens no connection. */
    public void prepare() {
        s3.get();
    }

    @Override
    public boolean create(String key, byte[] content) {
        PutObjectRequest request = PutObjectRequest.builder()
                .bucket(bucket.get())
                .key(key)
                .contentType("application/json")
                .ifNoneMatch("*")
                .build();
        for (int conflicts = 0; ; conflicts++) {
            try {
                s3.get().putObject(request, RequestBody.fromBytes(content));
                return true;
            } catch (S3Exception e) {
                if (e.statusCode() == KEY_IS_TAKEN) {
                    return false;
                }
                if (e.statusCode() != ANOTHER_WRITE_IS_UNDER_WAY || conflicts == MAX_CONFLICTS) {
                    throw e;
                }
            }
        }
    }

    @Override
    public byte @Nullable [] read(String key) {
        return readAtMost(key, Integer.MAX_VALUE);
    }

    /** The object's first bytes, or null if there is no such object. For objects that others wrote. */
    public byte @Nullable [] readAtMost(String key, int maxBytes) {
        GetObjectRequest request = get(key);
        try (ResponseInputStream<GetObjectResponse> object = s3.get().getObject(request)) {
            byte[] content = object.readNBytes(maxBytes);
            Long length = object.response().contentLength();
            if (content.length == maxBytes) {
                object.abort();
            } else if (length != null && content.length < length) {
                // A broken connection can look like the end, and half a snapshot would be refused for good.
                throw new IOException("The download ended after " + content.length + " of " + length + " bytes");
            }
            return content;
        } catch (NoSuchKeyException absent) {
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public List<String> list(String folder) {
        ListObjectsV2Request request = ListObjectsV2Request.builder()
                .bucket(bucket.get())
                .prefix(folder)
                .delimiter("/")
                .build();
        return s3.get().listObjectsV2Paginator(request).stream()
                .flatMap(page -> Stream.concat(
                        page.contents().stream().map(S3Object::key),
                        page.commonPrefixes().stream().map(CommonPrefix::prefix)))
                .map(key -> key.substring(folder.length()).replace("/", ""))
                .sorted()
                .toList();
    }

    @Override
    public URI downloadLink(String key) {
        return URI.create(presigner
                .get()
                .presignGetObject(link -> link.signatureDuration(LINK_LIFE).getObjectRequest(get(key)))
                .url()
                .toString());
    }

    private GetObjectRequest get(String key) {
        return GetObjectRequest.builder().bucket(bucket.get()).key(key).build();
    }
}
