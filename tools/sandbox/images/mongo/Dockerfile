ARG PARENT
FROM $PARENT
COPY --from=packages / /
COPY --from=npm node_modules /opt/mongosh/node_modules
ENV HOME=/data/db
RUN set -e; \
  add-account mongodb 999 /data/db; \
  install -d -o mongodb -g mongodb /data/db /data/configdb; \
  mkdir /docker-entrypoint-initdb.d; \
  ln -s /opt/mongosh/node_modules/.bin/mongosh /usr/bin/; \
  printf 'mongosh:\n  forceDisableTelemetry: true\n  updateURL: ""\n' >/etc/mongosh.conf; \
  ldconfig; \
  HOME=/nonexistent mongosh --version
COPY --chmod=755 docker-entrypoint.sh /usr/local/bin/
VOLUME /data/db /data/configdb
ENTRYPOINT ["docker-entrypoint.sh"]
EXPOSE 27017
CMD ["mongod"]
