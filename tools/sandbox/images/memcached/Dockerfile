ARG PARENT
FROM $PARENT
COPY --from=packages / /
RUN add-account memcache 11211 /home/memcache && ldconfig
COPY --chmod=755 docker-entrypoint.sh /usr/local/bin/
USER memcache
ENTRYPOINT ["docker-entrypoint.sh"]
EXPOSE 11211
CMD ["memcached"]
