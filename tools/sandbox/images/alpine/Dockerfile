ARG PARENT
FROM $PARENT
COPY --from=packages / /
RUN set -e; \
  rm /usr/bin/bash; \
  for applet in $(busybox --list | grep -vx busybox); do \
    busybox rm -f "/usr/sbin/$applet"; busybox ln -sf busybox "/usr/bin/$applet"; \
  done
CMD ["sh"]
