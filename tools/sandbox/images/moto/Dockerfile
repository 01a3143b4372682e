ARG PARENT
FROM $PARENT
COPY --from=conda / /opt/conda
ENV PYTHONUNBUFFERED=1
WORKDIR /moto
# The import compiles what the tests use, which each container would otherwise do anew.
RUN set -e; \
  ln -s /opt/conda/bin/python3 /opt/conda/bin/moto_server /usr/local/bin/; \
  python3 -c 'import moto.server, moto.dynamodb.urls, moto.s3.urls, moto.sns.urls, moto.sqs.urls, moto.sts.urls'
EXPOSE 5000
ENTRYPOINT ["/usr/local/bin/moto_server", "-H", "0.0.0.0"]
