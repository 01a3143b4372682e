ARG PARENT
FROM $PARENT
COPY --from=packages / /
# Oracle Linux has each time zone a second time under posix/, and the first start loads them all. Its sh is bash.
RUN set -e; \
  add-account mysql 999 /var/lib/mysql; \
  install -d -o mysql -g mysql -m 1777 /var/lib/mysql /run/mysqld; \
  install -d -o mysql -g mysql -m 750 /var/lib/mysql-files; \
  mkdir -p /docker-entrypoint-initdb.d /etc/mysql/conf.d; \
  cd /usr/share/zoneinfo; rm -rf localtime posix; mkdir posix; \
  for zone in [A-Z]*; do cp -RL "$zone" posix/; done; \
  ln -sf bash /usr/bin/sh; \
  ldconfig; \
  mysqld --version
COPY --chmod=644 my.cnf /etc/
COPY --chmod=755 docker-entrypoint.sh /usr/local/bin/
VOLUME /var/lib/mysql
ENTRYPOINT ["docker-entrypoint.sh"]
EXPOSE 3306 33060
CMD ["mysqld"]
