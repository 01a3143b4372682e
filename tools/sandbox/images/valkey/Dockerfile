ARG PARENT
FROM $PARENT
COPY --from=packages / /
# Debian ships the server under the name of one of its tools.
RUN set -e; \
  add-account valkey 999 /home/valkey; \
  install -d -o valkey -g valkey /data; \
  ln -s valkey-check-rdb /usr/bin/valkey-server; \
  ln -s ../lib/unprotected-server /usr/local/bin/valkey-server; \
  ldconfig
COPY --chmod=755 docker-entrypoint.sh /usr/local/bin/
WORKDIR /data
ENTRYPOINT ["docker-entrypoint.sh"]
EXPOSE 6379
CMD ["valkey-server"]
