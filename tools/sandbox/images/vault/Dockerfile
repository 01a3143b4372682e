ARG PARENT
FROM $PARENT
COPY --from=conda / /opt/conda
RUN set -e; \
  add-account vault 100 /home/vault; \
  ln -s /opt/conda/bin/vault /usr/bin/; \
  install -d -o vault -g vault /home/vault /vault /vault/config /vault/file /vault/logs
COPY --chmod=755 docker-entrypoint.sh /usr/local/bin/
VOLUME /vault/file /vault/logs
EXPOSE 8200
USER vault
ENTRYPOINT ["docker-entrypoint.sh"]
CMD ["server", "-dev"]
