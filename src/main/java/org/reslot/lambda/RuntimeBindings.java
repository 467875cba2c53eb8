package org.reslot.lambda;

import com.amazonaws.services.lambda.runtime.CognitoIdentity;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.quarkus.amazon.lambda.runtime.ClientContextImpl;
import io.quarkus.amazon.lambda.runtime.FunctionError;
import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.jackson.ObjectMapperCustomizer;
import io.quarkus.runtime.annotations.RegisterForReflection;
import jakarta.inject.Singleton;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The types that Quarkus's native event loop binds with Jackson, and does not register itself. Without its error type
 * the loop dies on the first exception. A caller's client context and Cognito identity would fail the call, and
 * Reslot uses neither. The AWS SDK finds its XML parser by name.
 */
@Singleton
@IfBuildProperty(name = "reslot.function", stringValue = "true")
@RegisterForReflection(targets = FunctionError.class, classNames = "com.sun.xml.internal.stream.XMLInputFactoryImpl")
final class RuntimeBindings implements ObjectMapperCustomizer {

    @Override
    public void customize(ObjectMapper mapper) {
        mapper.registerModule(new SimpleModule()
                .addDeserializer(ClientContextImpl.class, new Unread<>())
                .addDeserializer(CognitoIdentity.class, new Unread<>()));
    }

    private static final class Unread<T> extends JsonDeserializer<T> {

        @Override
        public @Nullable T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            parser.skipChildren();
            return null;
        }
    }
}
