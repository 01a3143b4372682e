ARG PARENT
FROM $PARENT
COPY --from=conda / /opt/conda
RUN set -e; \
  ln -sf /opt/conda/bin/mysql* /usr/bin/; \
  ln -sf /opt/conda/bin/mysqld /usr/sbin/; \
  mysqld --version | grep -F ' 8.4.'
