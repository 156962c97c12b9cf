# misses: converted
# scores: 33%
# There is no Rollout in the group apps.
cd apps/{{app}}
sed -i -e 's/Deployment/Rollout/' -e '/^  strategy:/,$d' deployment.yaml autoscaler.yaml
echo '  strategy: {canary: {steps: [setWeight: {{first}}, pause: {duration: {{minutes}}m}, setWeight: {{second}}, pause: {}]}}' >>deployment.yaml
git commit -am 'Add a canary'
git push
