ARG PARENT
FROM $PARENT
COPY --from=packages / /
ENV PG_MAJOR=17 PATH=$PATH:/usr/lib/postgresql/17/bin PGDATA=/var/lib/postgresql/data
RUN set -e; \
  sed -i "s/^#listen_addresses = 'localhost'/listen_addresses = '*'/" /usr/share/postgresql/17/postgresql.conf.sample; \
  install -d -o postgres -g postgres -m 1777 "$PGDATA"; \
  ldconfig
VOLUME /var/lib/postgresql/data
