# Build from the repository's root:
#   docker build -f deploy/Dockerfile --target cpu -t tilewright .
#   docker build -f deploy/Dockerfile --target gpu -t tilewright-gpu .

FROM maven:3.9-eclipse-temurin-17 AS sources
WORKDIR /src
COPY . .

FROM sources AS cpu-build
RUN mvn -B -q -Dquick -Dmaven.test.skip -pl modules/cli -am package \
    && mkdir /opt/tilewright && tar -xzf modules/cli/target/tilewright-*.tar.gz --strip-components=1 -C /opt/tilewright

FROM sources AS gpu-build
RUN mvn -B -q -Dquick -Dmaven.test.skip -Pcuda -pl modules/cli -am package \
    && mkdir /opt/tilewright && tar -xzf modules/cli/target/tilewright-*.tar.gz --strip-components=1 -C /opt/tilewright

FROM nvidia/cuda:12.8.1-runtime-ubuntu24.04 AS gpu
RUN apt-get update \
    && apt-get install -y --no-install-recommends openjdk-17-jre-headless \
    && rm -rf /var/lib/apt/lists/*
COPY --from=gpu-build /opt/tilewright /opt/tilewright
# Half of the container's memory is left to PyTorch.
ENV PATH=/opt/tilewright/bin:$PATH JAVA_OPTS=-XX:MaxRAMPercentage=50 TILEWRIGHT_CACHE=/opt/tilewright/cache
RUN install -d -o 10001 -g 10001 /data
# PyTorch's CUDA libraries are unpacked at each start, since only a machine with a GPU can choose them.
ENV DJL_CACHE_DIR=/tmp/djl TILEWRIGHT_HOST=0.0.0.0 TILEWRIGHT_PORT=8080 TILEWRIGHT_DATA=/data
USER 10001:10001
EXPOSE 8080
ENTRYPOINT ["tilewright"]
CMD ["serve", "--device", "cuda"]

FROM eclipse-temurin:17-jre AS cpu
COPY --from=cpu-build /opt/tilewright /opt/tilewright
# Half of the container's memory is left to PyTorch.
ENV PATH=/opt/tilewright/bin:$PATH JAVA_OPTS=-XX:MaxRAMPercentage=50 TILEWRIGHT_CACHE=/opt/tilewright/cache
ENV DJL_CACHE_DIR=/opt/tilewright/djl TILEWRIGHT_HOST=0.0.0.0 TILEWRIGHT_PORT=8080 TILEWRIGHT_DATA=/data
# Making one level unpacks PyTorch's libraries and archives the classes, so that no container has to.
RUN tilewright generate --model sokoban-pcgrl --count 1 >/dev/null \
    && timeout 600 sh -c 'until ls /opt/tilewright/cache/*.jsa 2>/dev/null; do sleep 1; done' \
    && chmod -R a+rX /opt/tilewright \
    && install -d -o 10001 -g 10001 /data
USER 10001:10001
EXPOSE 8080
ENTRYPOINT ["tilewright"]
CMD ["serve"]
