# A small notes service: BusyBox's web server in front of a script that calls psql. Your own app goes here.
FROM busybox AS server

FROM postgres:17
COPY --from=server /bin/busybox /opt/busybox
COPY --chmod=755 cgi-bin /srv/cgi-bin
USER postgres
EXPOSE 8080
ENTRYPOINT ["/opt/busybox", "httpd", "-f", "-v", "-p", "8080", "-h", "/srv"]
