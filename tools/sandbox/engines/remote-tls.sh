# shellcheck shell=bash disable=SC2154
# A remote Docker that asks for a client certificate.

select_stable_docker

certificates=$engine_state/certificates

engine_install() {
  install_docker
  install_host_packages openssl
  [[ -d $certificates ]] || make_certificates
}

# certify <key file> <certificate file> <name> <openssl flag…>
certify() {
  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -noenc -days 3650 \
    -keyout "$1" -out "$2" -subj "/CN=$3" "${@:4}" 2>openssl.log || fail "openssl: $(<openssl.log)"
}

make_certificates() (
  local signed=(-CA ca.pem -CAkey ca-key.pem -addext basicConstraints=CA:FALSE)
  mkdir "$scratch/certificates"
  cd "$scratch/certificates" || exit
  certify ca-key.pem ca.pem 'Formulas sandbox'
  certify server-key.pem server.pem engine "${signed[@]}" -addext extendedKeyUsage=serverAuth \
    -addext "subjectAltName=IP:$far_address"
  certify key.pem cert.pem client "${signed[@]}" -addext extendedKeyUsage=clientAuth
  rm ca-key.pem openssl.log
  mv "$PWD" "$certificates"
)

engine_start() {
  start_remote_dockerd --host "tcp://$far_address:2376" --tlsverify --tlscacert "$certificates/ca.pem" \
    --tlscert "$certificates/server.pem" --tlskey "$certificates/server-key.pem"
}

engine_stop() { stop_remote_dockerd; }

engine_environment() {
  export DOCKER_HOST=tcp://$far_address:2376 DOCKER_TLS_VERIFY=1 DOCKER_CERT_PATH=$certificates
}
