ARG PARENT
FROM $PARENT AS parts
COPY --from=packages /usr/sbin/nats-server /image/
# Debian's build needs libc, which the official one does not.
RUN cp --parents -L $(ldd /image/nats-server | grep -o '/[^ ]*') /image/

FROM scratch
COPY --from=parts /image /
COPY --chmod=644 nats-server.conf /
ENV PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin:/
EXPOSE 4222 6222 8222
ENTRYPOINT ["/nats-server"]
CMD ["--config", "nats-server.conf"]
