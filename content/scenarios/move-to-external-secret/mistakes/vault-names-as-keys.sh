# misses: referenced
# scores: 33%
# The Pod would get variables called username and password.
cat >apps/{{app}}/secret.yaml <<'YAML'
apiVersion: external-secrets.io/v1
kind: ExternalSecret
metadata: { name: {{app}}-{{suffix}} }
spec:
  secretStoreRef: { kind: ClusterSecretStore, name: {{store}} }
  data:
    - { secretKey: username, remoteRef: { key: {{vault_key}}, property: username } }
    - { secretKey: password, remoteRef: { key: {{vault_key}}, property: password } }
YAML
git commit -am 'Use Vault'
git push
