ARG PARENT
FROM $PARENT
RUN set -e; \
  echo '[rabbitmq_management,rabbitmq_prometheus].' >/etc/rabbitmq/enabled_plugins; \
  rm /etc/rabbitmq/conf.d/20-management_agent.disable_metrics_collector.conf
EXPOSE 15671 15672
