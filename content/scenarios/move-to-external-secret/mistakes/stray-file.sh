# misses: secret-gone
# scores: 67%
# The manifests are right, but a scratch file was committed beside them.
cat >apps/{{app}}/secret.yaml <<'YAML'
apiVersion: external-secrets.io/v1
kind: ExternalSecret
metadata: { name: {{app}}-{{suffix}} }
spec:
  secretStoreRef: { kind: ClusterSecretStore, name: {{store}} }
  data:
    - { secretKey: {{prefix}}_USER, remoteRef: { key: {{vault_key}}, property: username } }
    - { secretKey: {{prefix}}_PASSWORD, remoteRef: { key: {{vault_key}}, property: password } }
YAML
echo 'Ask Carmen about the store' >apps/{{app}}/notes.txt
git add .
git commit -m 'Use Vault'
git push
