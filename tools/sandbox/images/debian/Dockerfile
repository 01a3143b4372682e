FROM scratch
COPY --from=packages / /
ENV PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin
# The packages were only unpacked. This does what their install scripts would, as far as the servers need it.
RUN ["/usr/sbin/ldconfig"]
RUN set -e; \
  cp /usr/share/base-passwd/passwd.master /etc/passwd; \
  cp /usr/share/base-passwd/group.master /etc/group; \
  cp /usr/share/libc-bin/nsswitch.conf /usr/share/base-files/profile /etc/; \
  ln -s mawk /usr/bin/awk; \
  ln -s /usr/share/zoneinfo/Etc/UTC /etc/localtime; \
  rm -rf /var/run; ln -s /run /var/run; \
  mkdir -p /usr/local/bin /opt /mnt /srv
COPY --chmod=755 add-account /usr/local/sbin/
COPY --chmod=644 *-steps.sh /usr/local/lib/
COPY --chmod=755 unprotected-server /usr/local/lib/
CMD ["bash"]
