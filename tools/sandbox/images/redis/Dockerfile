ARG PARENT
FROM $PARENT
COPY --from=packages / /
# Debian ships the server under the name of one of its tools.
RUN set -e; \
  add-account redis 999 /home/redis; \
  install -d -o redis -g redis /data; \
  ln -s redis-check-rdb /usr/bin/redis-server; \
  ln -s ../lib/unprotected-server /usr/local/bin/redis-server; \
  ldconfig
COPY --chmod=755 docker-entrypoint.sh /usr/local/bin/
WORKDIR /data
ENTRYPOINT ["docker-entrypoint.sh"]
EXPOSE 6379
CMD ["redis-server"]
