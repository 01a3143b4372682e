ARG PARENT
FROM $PARENT
COPY --from=packages / /
# Debian's install script links each extension's plain name to its versioned one.
RUN set -e; \
  cd /usr/share/postgresql/17/extension; \
  for control in *-3.control; do ln -sf "$control" "${control%-3.control}.control"; done; \
  ldconfig
COPY --chmod=644 10_postgis.sh /docker-entrypoint-initdb.d/
