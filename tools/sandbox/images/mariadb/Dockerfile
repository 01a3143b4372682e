ARG PARENT
FROM $PARENT
COPY --from=packages / /
RUN set -e; \
  add-account mysql 999 /var/lib/mysql; \
  install -d -o mysql -g mysql /var/lib/mysql; \
  install -d -o mysql -g mysql -m 1777 /run/mysqld; \
  mkdir -p /docker-entrypoint-initdb.d /etc/mysql/conf.d /etc/mysql/mariadb.conf.d; \
  ldconfig; \
  mariadbd --version | grep -o '[0-9.]*-MariaDB' >/usr/local/lib/mariadb-version
COPY --chmod=644 my.cnf /etc/mysql/
COPY --chmod=755 docker-entrypoint.sh healthcheck.sh /usr/local/bin/
ENV LANG=C.UTF-8
VOLUME /var/lib/mysql
ENTRYPOINT ["docker-entrypoint.sh"]
EXPOSE 3306
CMD ["mariadbd"]
