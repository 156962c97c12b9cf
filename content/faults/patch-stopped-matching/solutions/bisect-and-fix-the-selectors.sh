# Bisect the built output, and correct the selectors
{{compare_command}} {{app}} {{staging}} {{production}}
promotion=$(git log -1 --format=%H --grep={{work}})
key=$(git show $promotion -- {{production_folder}} | sed -n 's/^+ *- name: \([A-Z]\)/\1/p' | tail -1)
# The promotion worked when it was made.
git bisect start --first-parent main $promotion
git bisect run sh -c "kustomize build {{production_folder}} | grep 'name: $key'"
culprit=$(git rev-parse refs/bisect/bad)
git bisect reset
git show $culprit
old=$(git show $culprit | sed -n 's/^-    \([^ ]*\): .*/\1/p' | sort -u)
new=$(git show $culprit | sed -n 's/^+    \([^ ]*\): .*/\1/p' | sort -u)
# Two selectors still have the old label.
sed -i "s|labelSelector: $old |labelSelector: $new |" $(git grep -l "labelSelector: $old ")
git commit -am 'Select by the new label in {{production}} too'
{{land}}
