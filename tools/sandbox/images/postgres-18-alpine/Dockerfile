# What a user of the Alpine variant meets: uid 70, BusyBox in place of GNU's tools, and the server in /usr/local/bin.
ARG PARENT
FROM $PARENT
COPY --from=packages / /
RUN set -e; \
  sed -i 's/^postgres:x:999:999:/postgres:x:70:70:/' /etc/passwd; \
  sed -i 's/^postgres:x:999:/postgres:x:70:/' /etc/group; \
  chown -R 70:70 /var/lib/postgresql /run/postgresql; \
  ln -s /usr/lib/postgresql/$PG_MAJOR/bin/* /usr/local/bin/; \
  for applet in $(busybox --list | grep -vx busybox); do \
    busybox rm -f "/usr/sbin/$applet"; busybox ln -sf busybox "/usr/bin/$applet"; \
  done
ENV PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin
