package dev.conditions.network;

import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import javax.naming.Context;
import javax.naming.NamingException;
import javax.naming.directory.Attribute;
import javax.naming.directory.InitialDirContext;
import org.springframework.util.StringUtils;

/** Looks up the servers behind a {@code +srv} URL, whose own name usually has no address. */
final class ServiceRecords {

    static final String SYSTEM_DNS = "dns:";

    private ServiceRecords() {}

    /** At least one address; that of a server whose name is unknown is unresolved. */
    @SuppressWarnings("BanJNDI") // The DNS provider returns only text, and a host name cannot select another provider.
    static List<InetSocketAddress> lookUp(String dnsUrl, String name) throws UnknownHostException {
        var settings = new Properties();
        settings.setProperty(Context.INITIAL_CONTEXT_FACTORY, "com.sun.jndi.dns.DnsContextFactory");
        settings.setProperty(Context.PROVIDER_URL, dnsUrl);
        try {
            var dns = new InitialDirContext(settings);
            try {
                Attribute records =
                        dns.getAttributes(name, new String[] {"SRV"}).get("SRV");
                if (records == null) {
                    throw new UnknownHostException(name);
                }
                return Collections.list(records.getAll()).stream()
                        .map(ServiceRecords::addressIn)
                        .toList();
            } finally {
                dns.close();
            }
        } catch (NamingException failure) {
            var unknown = new UnknownHostException(name);
            unknown.initCause(failure);
            throw unknown;
        }
    }

    /** A record reads "priority weight port host." */
    private static InetSocketAddress addressIn(Object record) {
        String[] fields = record.toString().split(" ", -1);
        return new InetSocketAddress(StringUtils.trimTrailingCharacter(fields[3], '.'), Integer.parseInt(fields[2]));
    }
}
