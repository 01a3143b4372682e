ARG PARENT
FROM $PARENT
COPY --from=conda /lib /opt/conda/lib
COPY --from=conda --chown=1000:1000 /libexec/opensearch /usr/share/opensearch
WORKDIR /usr/share/opensearch
ENV JAVA_HOME=/opt/conda/lib/jvm PATH=$PATH:/usr/share/opensearch/bin
RUN set -e; \
  add-account opensearch 1000 /usr/share/opensearch; \
  install -d -o opensearch -g opensearch . data logs plugins; \
  printf 'cluster.name: docker-cluster\nnetwork.host: 0.0.0.0\n' >config/opensearch.yml
COPY --chmod=755 opensearch-docker-entrypoint.sh ./
USER 1000
EXPOSE 9200 9300 9600 9650
ENTRYPOINT ["./opensearch-docker-entrypoint.sh"]
CMD ["opensearch"]
