# misses: child
# scores: 50%
sed -e 's/tickets/{{service}}/' -e 's/namespace: .*/namespace: {{namespace}}/' {{children}}/tickets.yaml >{{children}}/{{service}}.yaml
printf '%s\n' '    - server: https://kubernetes.default.svc' '      namespace: {{namespace}}' >>{{children}}/project.yaml
git add --all
git commit -m 'Deploy {{service}}'
git push
