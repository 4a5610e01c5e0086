<?xml version="1.0" encoding="UTF-8"?>
<!-- Not an annotation, since Maven 3.8 cannot read those of a Java 17 class. -->
<component-set>
  <components>
    <component>
      <role>org.codehaus.plexus.compiler.javac.InProcessCompiler</role>
      <role-hint>default</role-hint>
      <implementation>kz.esep.lint.LintCache</implementation>
    </component>
  </components>
</component-set>
