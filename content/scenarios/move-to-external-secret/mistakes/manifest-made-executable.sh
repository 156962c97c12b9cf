# misses: secret-gone
# scores: 67%
secret=apps/{{app}}/secret.yaml
name=$(awk '/^  name:/ { print $2 }' "$secret")
user_key=$(grep -o '[A-Z]*_USER' "$secret")
password_key=$(grep -o '[A-Z]*_PASSWORD' "$secret")
store=$(awk '/^  name:/ { print $2 }' platform/secret-store.yaml)

cat >"$secret" <<YAML
apiVersion: external-secrets.io/v1
kind: ExternalSecret
metadata:
  name: $name
spec:
  secretStoreRef: { kind: ClusterSecretStore, name: $store }
  data:
    - secretKey: $password_key
      remoteRef: { key: {{vault_key}}, property: password }
    - secretKey: $user_key
      remoteRef: { key: {{vault_key}}, property: username }
YAML
chmod +x apps/{{app}}/deployment.yaml
git commit -am 'Fetch the login for {{app}} from Vault'
git push
