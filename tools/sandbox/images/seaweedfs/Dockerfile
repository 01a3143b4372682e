ARG PARENT
FROM $PARENT
COPY --from=conda / /opt/conda
RUN set -e; \
  add-account seaweed 1000 /home/seaweed; \
  ln -s /opt/conda/bin/weed /usr/bin/; \
  install -d -o seaweed -g seaweed /data /data/filerldb2 /etc/seaweedfs; \
  printf '[leveldb2]\nenabled = true\ndir = "/data/filerldb2"\n' >/etc/seaweedfs/filer.toml
COPY --chmod=755 entrypoint.sh /
EXPOSE 7333 8080 8333 8888 9333 18080 18888 19333
VOLUME /data
WORKDIR /data
ENTRYPOINT ["/entrypoint.sh"]
