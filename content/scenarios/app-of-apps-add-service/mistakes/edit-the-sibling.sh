# misses: rest-kept
# scores: 0%
# The root would prune the ticket service.
sed -i -e 's/tickets/{{service}}/' -e 's/box-office/{{namespace}}/' {{children}}/tickets.yaml
printf '%s\n' '    - server: https://kubernetes.default.svc' '      namespace: {{namespace}}' >>{{children}}/project.yaml
git commit -am 'Deploy {{service}}'
git push
