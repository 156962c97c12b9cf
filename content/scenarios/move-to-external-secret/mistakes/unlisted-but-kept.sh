# misses: secret-gone
# scores: 67%
# It is no longer deployed, but anybody can still read it.
cd apps/{{app}}
cat >external-secret.yaml <<'YAML'
apiVersion: external-secrets.io/v1
kind: ExternalSecret
metadata: { name: {{app}}-{{suffix}} }
spec:
  secretStoreRef: { kind: ClusterSecretStore, name: {{store}} }
  data:
    - { secretKey: {{prefix}}_USER, remoteRef: { key: {{vault_key}}, property: username } }
    - { secretKey: {{prefix}}_PASSWORD, remoteRef: { key: {{vault_key}}, property: password } }
YAML
sed -i 's/secret.yaml/external-secret.yaml/' kustomization.yaml
git add .
git commit -m 'Use Vault'
git push
