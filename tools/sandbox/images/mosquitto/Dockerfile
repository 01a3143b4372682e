ARG PARENT
FROM $PARENT
COPY --from=packages / /
RUN set -e; \
  add-account mosquitto 1883 /var/empty; \
  mkdir -p /mosquitto/config /mosquitto/data /mosquitto/log; \
  printf '%s\n' 'listener 1883' 'allow_anonymous true' | tee /mosquitto-no-auth.conf >/mosquitto/config/mosquitto.conf; \
  chown -R mosquitto:mosquitto /mosquitto; \
  ldconfig
COPY --chmod=755 docker-entrypoint.sh /
VOLUME /mosquitto/data /mosquitto/log
EXPOSE 1883
ENTRYPOINT ["/docker-entrypoint.sh"]
CMD ["/usr/sbin/mosquitto", "-c", "/mosquitto/config/mosquitto.conf"]
