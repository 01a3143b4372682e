ARG PARENT
FROM $PARENT
COPY --from=conda / /opt/conda
# conda-forge builds it with utf8mb3 as the default character set, where Oracle has utf8mb4.
RUN set -e; \
  ln -sf /opt/conda/bin/mysql* /usr/bin/; \
  ln -sf /opt/conda/bin/mysqld /usr/sbin/; \
  sed -i '/^\[mysqld\]/a character-set-server=utf8mb4\ncollation-server=utf8mb4_0900_ai_ci' /etc/my.cnf; \
  mysqld --version | grep -F ' 8.4.'
