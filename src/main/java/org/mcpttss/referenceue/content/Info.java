package org.mcpttss.referenceue.content;

import jakarta.xml.bind.JAXBElement;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.sip.message.Message;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.mcpttss.body.info.Extensions;
import org.mcpttss.body.info.McpttInfo;
import org.mcpttss.body.info.ObjectFactory;
import org.mcpttss.body.info.Params;
import org.mcpttss.body.info.Wrapped;
import org.mcpttss.body.info.WrappedBoolean;
import org.mcpttss.body.info.WrappedString;
import org.mcpttss.body.info.WrappedUri;

/** An mcptt-info document (TS 24.379 F.1), to be sent or as received. */
public final class Info {
    /** Makes the children of {@code anyExt}. */
    public static final ObjectFactory EXT = new ObjectFactory();

    private static final String NAMESPACE = "urn:3gpp:ns:mcpttInfo:1.0";

    private final McpttInfo root;
    private final Params params;

    public Info() {
        this(new McpttInfo());
    }

    private Info(McpttInfo root) {
        if (root.getMcpttParams() == null) {
            root.setMcpttParams(new Params());
        }
        this.root = root;
        this.params = root.getMcpttParams();
    }

    /** Empty if the message has none that can be read. */
    public static Optional<Info> of(Message message) {
        return Part.find(message, Part.INFO)
                .flatMap(text -> Xml.read(text, McpttInfo.class))
                .map(Info::new);
    }

    public Part toPart() {
        return new Part(Part.INFO, Xml.write(EXT.createMcpttinfo(root)));
    }

    public Info sessionType(String type) {
        params.setSessionType(type);
        return this;
    }

    public Optional<String> sessionType() {
        return Optional.ofNullable(params.getSessionType()).map(String::strip);
    }

    public Info accessToken(String token) {
        params.setMcpttAccessToken(wrapText(token));
        return this;
    }

    public Optional<String> callingGroup() {
        return uri(params.getMcpttCallingGroupId());
    }

    public Info associatedGroup(String group) {
        params.setAssociatedGroupId(group);
        return this;
    }

    public Info broadcast() {
        params.setBroadcastInd(true);
        return this;
    }

    public boolean isBroadcast() {
        return Boolean.TRUE.equals(params.isBroadcastInd());
    }

    public Info imminentPeril(boolean on) {
        params.setImminentperilInd(wrap(on));
        return this;
    }

    public Optional<Boolean> imminentPeril() {
        return truth(params.getImminentperilInd());
    }

    public Optional<String> organisation() {
        return Optional.ofNullable(params.getMcOrg()).map(String::strip);
    }

    public Info originatedBy(String user) {
        params.setOriginatedBy(wrap(user));
        return this;
    }

    public Optional<String> originatedBy() {
        return uri(params.getOriginatedBy());
    }

    /** Whether this is the receipt of an alert or of its cancel. */
    public boolean isAlertReceipt() {
        return truth(params.getAlertIndRcvd()).orElse(false);
    }

    public Info calledParty(String user) {
        params.setMcpttCalledPartyId(wrap(user));
        return this;
    }

    public Optional<String> calledParty() {
        return uri(params.getMcpttCalledPartyId());
    }

    public Info emergency(boolean on) {
        params.setEmergencyInd(wrap(on));
        return this;
    }

    public Optional<Boolean> emergency() {
        return truth(params.getEmergencyInd());
    }

    public Info alert(boolean on) {
        params.setAlertInd(wrap(on));
        return this;
    }

    public Optional<Boolean> alert() {
        return truth(params.getAlertInd());
    }

    public Info clientId(String id) {
        params.setMcpttClientId(wrapText(id));
        return this;
    }

    public Optional<String> clientId() {
        return Optional.ofNullable(params.getMcpttClientId())
                .map(Wrapped::getMcpttString)
                .map(String::strip);
    }

    /** Adds a child to {@code anyExt}. */
    public Info with(JAXBElement<?> extension) {
        return extend(extension);
    }

    /** Adds a child to {@code anyExt} whose text its schema type could not hold. */
    public Info withText(String name, String text) {
        return extend(Xml.element(NAMESPACE, name, text));
    }

    /** Adds {@code time-of-request}: now, in UTC, with neither zone nor fractions. */
    public Info requestedNow() {
        LocalDateTime now = LocalDateTime.now(ZoneOffset.UTC);
        return with(EXT.createTimeOfRequest(DatatypeFactory.newDefaultInstance()
                .newXMLGregorianCalendar(
                        now.getYear(),
                        now.getMonthValue(),
                        now.getDayOfMonth(),
                        now.getHour(),
                        now.getMinute(),
                        now.getSecond(),
                        DatatypeConstants.FIELD_UNDEFINED,
                        DatatypeConstants.FIELD_UNDEFINED)));
    }

    private Info extend(Object child) {
        if (params.getAnyExt() == null) {
            params.setAnyExt(new Extensions());
        }
        params.getAnyExt().getAny().add(child);
        return this;
    }

    public Optional<String> callingUser() {
        return uri(params.getMcpttCallingUserId());
    }

    public Info requestUri(String userOrGroup) {
        params.setMcpttRequestUri(wrap(userOrGroup));
        return this;
    }

    public Optional<String> requestUri() {
        return uri(params.getMcpttRequestUri());
    }

    /** A child of {@code anyExt}. Annex F places a few in the root's, so that one is searched too. */
    public <T> Optional<T> extension(String name, Class<T> type) {
        QName wanted = new QName(NAMESPACE, name);
        return Stream.of(params.getAnyExt(), root.getAnyExt())
                .filter(Objects::nonNull)
                .flatMap(extensions -> extensions.getAny().stream())
                .flatMap(child -> child instanceof JAXBElement<?> element
                                && element.getName().equals(wanted)
                        ? Stream.<Object>ofNullable(element.getValue())
                        : Stream.empty())
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    public Optional<String> text(String name) {
        return extension(name, String.class).map(String::strip).filter(text -> !text.isEmpty());
    }

    /** A boolean child of {@code anyExt}, plain or wrapped. */
    public boolean flag(String name) {
        return extension(name, Boolean.class)
                .or(() -> extension(name, WrappedBoolean.class).flatMap(Info::truth))
                .orElse(false);
    }

    public Optional<String> calledAlias() {
        return extension("called-functional-alias-URI", WrappedUri.class).flatMap(Info::uri);
    }

    public Info calledAlias(String alias) {
        return with(EXT.createCalledFunctionalAliasURI(wrap(alias)));
    }

    /** The functional alias under which the user acts. */
    public Info ownAlias(String alias) {
        return with(EXT.createFunctionalAliasURI(wrap(alias)));
    }

    public Info remotelyInitiated() {
        return with(EXT.createRemotelyInitiatedCallRequestInd(wrap(true)));
    }

    private static Optional<Boolean> truth(@Nullable Wrapped wrapped) {
        return Optional.ofNullable(wrapped).map(Wrapped::isMcpttBoolean);
    }

    private static WrappedString wrapText(String text) {
        WrappedString wrapped = new WrappedString();
        wrapped.setType("Normal");
        wrapped.setMcpttString(text);
        return wrapped;
    }

    private static Optional<String> uri(@Nullable Wrapped wrapped) {
        return Optional.ofNullable(wrapped).map(Wrapped::getMcpttURI).map(String::strip);
    }

    private static WrappedUri wrap(String uri) {
        WrappedUri wrapped = new WrappedUri();
        wrapped.setType("Normal");
        wrapped.setMcpttURI(uri);
        return wrapped;
    }

    private static WrappedBoolean wrap(boolean value) {
        WrappedBoolean wrapped = new WrappedBoolean();
        wrapped.setType("Normal");
        wrapped.setMcpttBoolean(value);
        return wrapped;
    }
}
