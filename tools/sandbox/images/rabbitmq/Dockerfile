ARG PARENT
FROM $PARENT
COPY --from=packages / /
# 4.3 refuses transient queues that are not exclusive. The edit of rabbit.app makes that this older server's default too.
RUN set -e; \
  add-account rabbitmq 999 /var/lib/rabbitmq; \
  rm -rf /var/lib/rabbitmq/* /var/log/rabbitmq/*; \
  ln -s /usr/lib/rabbitmq/lib/rabbitmq_server-* /opt/rabbitmq; \
  ln -s /var/lib/rabbitmq/.erlang.cookie /root/; \
  install -d -o rabbitmq -g rabbitmq -m 1777 /var/lib/rabbitmq /var/log/rabbitmq /etc/rabbitmq /etc/rabbitmq/conf.d; \
  cd /etc/rabbitmq; \
  echo '[rabbitmq_prometheus].' >enabled_plugins; \
  printf '%s\n' 'loopback_users.guest = false' 'log.console = true' >conf.d/10-defaults.conf; \
  echo 'management_agent.disable_metrics_collector = true' >conf.d/20-management_agent.disable_metrics_collector.conf; \
  chown -R rabbitmq:rabbitmq .; \
  sed -i '0,/{env, *\[/s//&{permit_deprecated_features, #{transient_nonexcl_queues => false}},/' \
    /opt/rabbitmq/plugins/rabbit-*/ebin/rabbit.app; \
  grep -q transient_nonexcl_queues /opt/rabbitmq/plugins/rabbit-*/ebin/rabbit.app; \
  ldconfig
COPY --chmod=755 docker-entrypoint.sh /usr/local/bin/
ENV PATH=/opt/rabbitmq/sbin:$PATH HOME=/var/lib/rabbitmq RABBITMQ_DATA_DIR=/var/lib/rabbitmq \
  LANG=C.UTF-8 LANGUAGE=C.UTF-8 LC_ALL=C.UTF-8
VOLUME /var/lib/rabbitmq
ENTRYPOINT ["docker-entrypoint.sh"]
EXPOSE 4369 5671 5672 15691 15692 25672
CMD ["rabbitmq-server"]
