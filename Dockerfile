# Two images from one build:
#   docker build --target api -t solveq-api:0.2.0 .
#   docker build --target worker -t solveq-worker:0.2.0 .

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 mvn --batch-mode --quiet -Dquick -DskipTests -pl cli -am package

FROM eclipse-temurin:17-jre-noble AS base
COPY --from=build /src/cli/target/solveq/bin /opt/solveq/bin
COPY --from=build /src/cli/target/solveq/lib /opt/solveq/lib
ENV PATH=/opt/solveq/bin:$PATH
ENV SOLVEQ_HTTP_HOST=0.0.0.0
ENV SOLVEQ_HTTP_PORT=8080
ENV SOLVEQ_WORK_DIR=/var/lib/solveq
RUN install -d -o 10001 -g 10001 /var/lib/solveq
# With /tmp, this is all that is written to, so the root can be read-only.
VOLUME /var/lib/solveq
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=10s --start-period=60s CMD ["/opt/solveq/bin/solveq-ready"]
ENTRYPOINT ["/opt/solveq/bin/solveq"]

# It also runs `migrate`, `keys` and the client commands.
FROM base AS api
COPY --from=build /src/cli/target/solveq/api /opt/solveq/api
USER 10001:10001
CMD ["api"]

FROM base AS worker
COPY --from=build /src/cli/target/solveq/worker /opt/solveq/worker
ENV SOLVEQ_NATIVE_DIR=/opt/solveq/native
RUN ["/opt/solveq/bin/solveq", "unpack"]
# The memory is for the solver processes, which have JVMs of their own.
ENV SOLVEQ_JAVA_OPTS="-XX:+UseSerialGC -XX:+ExitOnOutOfMemoryError"
USER 10001:10001
CMD ["worker"]
