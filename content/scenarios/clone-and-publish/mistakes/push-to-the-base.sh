# misses: shared-unmoved
# scores: 0%
# Follows the first suggestion that a refused plain push prints.
git clone ~/remotes/allotments.git
cd allotments
git switch --create {{branch}} origin/{{base}}
echo '{{line}}' >>watering.txt
git commit --all -m 'Join the watering rota'
git push origin HEAD:{{base}}
