ARG PARENT
FROM $PARENT
COPY --from=packages / /
ENV PG_MAJOR=17 PATH=$PATH:/usr/lib/postgresql/17/bin PGDATA=/var/lib/postgresql/data
# LLVM is left out for its size. Without this module the server does without JIT; with it, large queries would fail.
RUN set -e; \
  rm -r /usr/lib/postgresql/17/lib/llvmjit* /usr/lib/postgresql/17/lib/bitcode; \
  sed -i "s/^#listen_addresses = 'localhost'/listen_addresses = '*'/" /usr/share/postgresql/17/postgresql.conf.sample; \
  install -d -o postgres -g postgres -m 1777 "$PGDATA"; \
  ldconfig
VOLUME /var/lib/postgresql/data
