ARG PARENT
FROM $PARENT
COPY --from=packages / /
RUN printf '%s\n' "shared_preload_libraries = 'timescaledb'" "timescaledb.telemetry_level = off" \
  >>/usr/share/postgresql/17/postgresql.conf.sample
COPY --chmod=644 000_install_timescaledb.sh /docker-entrypoint-initdb.d/
