# The server, from the same archive that infra/archive.sh builds. docs/install.md says how to run it.
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml README.md ./
COPY infra/archive.sh infra/
COPY infra/archive infra/archive
COPY docs docs
COPY examples examples
COPY src/main src/main
RUN infra/archive.sh && mkdir unpacked && cd unpacked && jar xf ../target/reslot-*.zip \
    && mv reslot-* reslot && chmod +x reslot/reslot

FROM eclipse-temurin:17-jre
COPY --from=build /build/unpacked/reslot /opt/reslot
RUN ln -s /opt/reslot/reslot /usr/local/bin/reslot && install -d -o 10001 -g 10001 -m 700 /data
USER 10001:10001
# Java would otherwise use a quarter of the container's memory.
ENV JAVA_OPTS=-XX:MaxRAMPercentage=70
VOLUME /data
EXPOSE 8080
# Arguments of docker run are further options of serve.
ENTRYPOINT ["reslot", "serve", "--host", "0.0.0.0", "--data-dir", "/data"]
