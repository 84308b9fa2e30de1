package org.alea.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** A bundle of laws with these names, each uniform from {@code point} to {@code point + 1}. */
record PluginJar(String symbolicName, String version, double point, String... laws) {
    private static final String CLASS = "org.alea.launcher.plugin.PointLaw";

    Path writeTo(Path folder) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", symbolicName);
        headers.putValue("Bundle-Version", version);
        headers.putValue("Import-Package", "org.alea.api,org.alea.api.law,org.alea.api.engine,org.alea.api.value");
        headers.putValue("Service-Component", "OSGI-INF/*.xml");
        Path file = Files.createDirectories(folder).resolve(symbolicName + "-" + version + ".jar");
        String classFile = CLASS.replace('.', '/') + ".class";
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest);
                InputStream code = PluginJar.class.getResourceAsStream("/" + classFile)) {
            jar.putNextEntry(new JarEntry(classFile));
            code.transferTo(jar);
            for (String law : laws) {
                jar.putNextEntry(new JarEntry("OSGI-INF/" + law + ".xml"));
                jar.write(component(law).getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private String component(String law) {
        return """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%s" init="1">
                  <implementation class="%s"/>
                  <property name="name" value="%1$s"/>
                  <property name="point" type="Double" value="%s"/>
                  <service><provide interface="org.alea.api.law.LawProvider"/></service>
                </scr:component>
                """.formatted(law, CLASS, point);
    }
}
