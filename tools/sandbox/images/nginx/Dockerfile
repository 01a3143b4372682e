ARG PARENT
FROM $PARENT
COPY --from=packages / /
RUN set -e; \
  add-account nginx 101 /nonexistent; \
  ln -s /dev/stdout /var/log/nginx/access.log; \
  ln -s /dev/stderr /var/log/nginx/error.log; \
  mkdir /docker-entrypoint.d; \
  ldconfig
COPY --chmod=644 nginx.conf /etc/nginx/
COPY --chmod=644 default.conf /etc/nginx/conf.d/
COPY --chmod=755 docker-entrypoint.sh /
ENTRYPOINT ["/docker-entrypoint.sh"]
EXPOSE 80
STOPSIGNAL SIGQUIT
CMD ["nginx", "-g", "daemon off;"]
