ARG PARENT
FROM $PARENT AS busybox
RUN mkdir /www && echo ok >/www/index.html

# BusyBox acts by the name that it is called by, so under this one it is a web server and nothing else.
FROM scratch
COPY --from=busybox /bin/busybox /httpd
COPY --from=busybox /www /www
EXPOSE 8080
ENTRYPOINT ["/httpd"]
CMD ["-f", "-v", "-p", "8080", "-h", "/www"]
