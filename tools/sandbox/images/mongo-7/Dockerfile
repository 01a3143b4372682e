# MongoDB 8 uses this recipe too.
ARG PARENT
FROM $PARENT
ARG MAJOR
ENV MONGO_MAJOR=$MAJOR
COPY --from=conda / /opt/conda
RUN ln -s /opt/conda/bin/mongod /usr/bin/ && mongod --version
