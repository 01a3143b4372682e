ARG PARENT
FROM $PARENT AS parts
COPY --from=packages /usr/bin/tcpsvd /image/lib/ipsvd
RUN cp --parents -L $(ldd /image/lib/ipsvd | grep -o '/[^ ]*') /image/

FROM scratch
COPY --from=parts /image /
COPY --chmod=755 tcpsvd /bin/
COPY --from=packages /usr/bin/busybox /bin/
RUN ["/bin/busybox", "--install", "/bin"]
RUN set -e; \
  mkdir -p /etc /home /root /tmp /usr/bin /usr/sbin /var/www; \
  chmod 1777 /tmp; chmod 700 /root; \
  ln -s /bin/env /usr/bin/env; \
  printf '%s\n' root:x:0:0:root:/root:/bin/sh www-data:x:33:33:www-data:/var/www:/bin/false \
    nobody:x:65534:65534:nobody:/home:/bin/false >/etc/passwd; \
  printf '%s\n' root:x:0: www-data:x:33: nogroup:x:65534: >/etc/group
CMD ["sh"]
