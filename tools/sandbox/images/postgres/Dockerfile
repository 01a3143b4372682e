ARG PARENT
FROM $PARENT
COPY --from=packages / /
RUN set -e; \
  add-account postgres 999 /var/lib/postgresql; \
  install -d -o postgres -g postgres -m 1777 /var/lib/postgresql; \
  install -d -o postgres -g postgres -m 3777 /run/postgresql; \
  mkdir /docker-entrypoint-initdb.d; \
  localedef -i en_US -f UTF-8 en_US.UTF-8; \
  ln -s /usr/lib/postgresql/17/bin/* /usr/bin/; \
  ln -s docker-entrypoint.sh /usr/local/bin/docker-ensure-initdb.sh; \
  ldconfig
COPY --chmod=755 docker-entrypoint.sh /usr/local/bin/
ENV LANG=en_US.utf8
ENTRYPOINT ["docker-entrypoint.sh"]
STOPSIGNAL SIGINT
EXPOSE 5432
CMD ["postgres"]
