package org.reslot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.reslot.domain.Snapshot;

/** Nothing is promised by accident. {@code ReleaseIT} checks that what was promised is kept. */
class JavaApiTest {

    private static JavaApi api;

    @BeforeAll
    static void readTheClasses() throws URISyntaxException {
        api = new JavaApi(Path.of(Snapshot.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
    }

    @Test
    void thePromisedTypesAreThoseOnTheList() throws IOException {
        List<String> listed = JavaApi.listed(JavaApi.TYPES);

        assertThat(without(api.types(), listed))
                .as("New public types. Mark each @Internal, or promise it in %s", JavaApi.TYPES)
                .isEmpty();
        assertThat(without(listed, api.types()))
                .as("Listed in %s, but gone or internal", JavaApi.TYPES)
                .isEmpty();
    }

    @Test
    void noPromisedSignatureGainsAnInternalType() throws IOException {
        List<String> released = JavaApi.listed(JavaApi.LEAKS);

        assertThat(without(api.leaks(), released))
                .as("Promised signatures with an internal type. Mark each member @Internal, or promise the type")
                .isEmpty();
        assertThat(without(released, api.leaks()))
                .as("Mended, so take them off %s", JavaApi.LEAKS)
                .isEmpty();
    }

    private static List<String> without(Collection<String> some, Collection<String> others) {
        return some.stream().filter(name -> !others.contains(name)).toList();
    }
}
