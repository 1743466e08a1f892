/*
 * Copyright (c) 2026 Contributors to the ledpanel project
 *
 * See the NOTICE file(s) distributed with this work for additional
 * information.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License 2.0 which is available at
 * http://www.eclipse.org/legal/epl-2.0
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.ledpanel.internal.link;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelKinds;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.RunnableSettings;
import org.openhab.core.items.events.ItemEvent;
import org.openhab.core.library.types.RawType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.types.Command;

/**
 * The links of one Thing. Like its content they outlive its handler, and go on following their Items while it is being
 * edited or disabled, so that no update is lost.
 * <p>
 * Any thread may call it. Each call only adds a task to the Thing's queue and returns. So the work keeps its order and
 * needs no lock, and neither openHAB's event thread nor the thread of a bus ever waits for it.
 */
@NonNullByDefault
public final class ThingLinks {
    private final ThingUID uid;
    private final Links all;
    private final SerialQueue queue;
    private final Content content = new Content();
    /** Only the queue changes it, and replaces it whole. Our profile reads it on other threads. */
    private volatile Map<String, ChannelLinks> channels = Map.of();
    private volatile Optional<Panel> panel = Optional.empty();
    private Optional<Outlet> outlet = Optional.empty();
    private volatile List<String> faultyChannels = List.of();

    ThingLinks(ThingUID uid, Links all) {
        this.uid = uid;
        this.all = all;
        queue = new SerialQueue(all.services().pool());
    }

    /** From now on commands are obeyed and answered. Until {@link #open}, that is done with the previous settings. */
    public void connect(Outlet way) {
        queue.execute(() -> outlet = Optional.of(way));
    }

    /** From now on nothing is sent to openHAB, and no command is obeyed. */
    public void disconnect() {
        queue.execute(() -> outlet = Optional.empty());
    }

    /**
     * Makes the Thing's next panel, which shows what the last one did and what the Items have now.
     *
     * @return the panel, once it has its Items' states and can be started
     */
    public CompletableFuture<Panel> open(RunnableSettings runnable, PanelHost host) {
        return CompletableFuture.supplyAsync(() -> {
            Panel next = new Panel(runnable.settings(), host, content);
            Map<String, ChannelLinks> kept = new LinkedHashMap<>();
            runnable.settings().channels().values().stream()
                    .filter(channel -> channel.kind().role() != ChannelKind.Role.TRIGGER)
                    .forEach(channel -> kept.put(channel.id(), linksFor(channel)));
            panel = Optional.of(next);
            channels = kept;
            faultyChannels = runnable.leftOutChannels();
            next.addListener(this::onPanelEvent);
            relink(id -> true, true);
            return next;
        }, queue);
    }

    /** Does something with the present panel, after all that has come before, and never in the middle of an edit. */
    public <T> CompletableFuture<T> withPanel(Function<Panel, T> action) {
        return CompletableFuture.supplyAsync(() -> action.apply(panel.orElseThrow()), queue);
    }

    /** Takes a command that a profile has handed to the Thing's handler. */
    public void handleCommand(String channel, Command command) {
        queue.execute(() -> forChannels(channel::equals, links -> {
            if (isPreview(channel)) {
                updatePreview();
            } else if (outlet.isPresent()) {
                links.handleCommand(command);
            }
        }));
    }

    /** The settings of one of the present panel's channels. */
    Optional<PanelChannel> find(String channel) {
        return panel.flatMap(present -> Optional.ofNullable(present.settings().channels().get(channel)));
    }

    boolean isFaulty(String channel) {
        return faultyChannels.contains(channel);
    }

    boolean isRecipient(String channel, String item) {
        ChannelLinks links = channels.get(channel);
        return links != null && links.isRecipient(item);
    }

    void receive(ItemEvent event) {
        forEachChannelLater(links -> links.receive(event));
    }

    void onTransformed(String item) {
        forEachChannelLater(links -> links.onTransformed(item));
    }

    void poll() {
        queue.execute(() -> forChannels(id -> outlet.isPresent(), ChannelLinks::poll));
    }

    /** An Item has come, has gone or was replaced. It gets no first state, since persistence may yet restore it. */
    void onItemChanged(String item) {
        queue.execute(() -> {
            forChannels(id -> true, links -> links.onItemReplaced(item));
            relink(id -> definitionsOf(id).stream().anyMatch(link -> link.item().equals(item)), false);
        });
    }

    void onLinkChanged(String channel) {
        queue.execute(() -> relink(channel::equals, true));
    }

    void onItemsRestored() {
        queue.execute(() -> relink(id -> true, true));
    }

    /** Completes once the tasks that are in the queue now have run. */
    CompletableFuture<Boolean> flush() {
        return CompletableFuture.supplyAsync(() -> true, queue);
    }

    /** A channel that has kept its kind through an edit keeps what it knows of its Items. */
    private ChannelLinks linksFor(PanelChannel channel) {
        String id = channel.id();
        return find(id).filter(old -> old.kind().equals(channel.kind()))
                .flatMap(old -> Optional.ofNullable(channels.get(id)))
                .orElseGet(() -> new ChannelLinks(
                        new ChannelContext(new ChannelUID(uid, id), () -> panel.orElseThrow(), all.text(),
                                all.services().clock()),
                        new ChannelOutput(id, () -> outlet, all.services().slowPool()), this, all.items()));
    }

    /** This is called on the thread of the bus. */
    private void onPanelEvent(PanelEvent event) {
        if (event instanceof PanelEvent.StateChanged changed) {
            queue.execute(() -> forChannels(changed.channel()::equals, links -> links.onStateChanged(changed.state())));
        } else if (event instanceof PanelEvent.CommandGiven given) {
            queue.execute(() -> forChannels(given.channel()::equals, links -> links.sendCommand(given.command())));
        } else if (event instanceof PanelEvent.PreviewDrawn drawn) {
            RawType image = new RawType(drawn.svg().getBytes(StandardCharsets.UTF_8), "image/svg+xml");
            queue.execute(() -> forChannels(this::isPreview, links -> links.sendPicture(image)));
        }
    }

    private void relink(Predicate<String> which, boolean mayGiveFirstStates) {
        forChannels(which, links -> {
            String id = links.channel().uid().getId();
            links.relink(definitionsOf(id));
            if (isPreview(id)) {
                updatePreview();
            } else if (mayGiveFirstStates && all.areItemsRestored()) {
                links.giveFirstStates();
            }
        });
        panel.ifPresent(present -> outlet.ifPresent(way -> way.setNotices(notices(present.settings()))));
    }

    private List<LinkDefinition> definitionsOf(String id) {
        PanelChannel channel = find(id).orElseThrow();
        List<LinkDefinition> definitions = new ArrayList<>(
                channel.kind().origin() == ChannelKind.Origin.INTERNAL ? List.of()
                        : all.items().linksOf(new ChannelUID(uid, id)));
        channel.item().ifPresent(item -> definitions.add(new LinkDefinition(item, LinkDefinition.Profile.PARAMETER)));
        return definitions;
    }

    private List<String> notices(PanelSettings settings) {
        List<String> notices = new ArrayList<>();
        settings.channels().values().stream().flatMap(channel -> channel.item().stream()).distinct()
                .filter(item -> all.items().find(item).isEmpty()).forEach(item -> notices
                        .add("The Item " + Typed.quote(item) + " does not exist. Add it, or choose another."));
        forChannels(id -> true, links -> links.notice().ifPresent(notices::add));

        Set<String> ids = new HashSet<>(settings.channelIdsInOpenHab());
        ids.addAll(faultyChannels);
        all.items().linksOf(uid).stream().filter(link -> !ids.contains(link.getLinkedUID().getId()))
                .map(link -> "The link of the Item " + Typed.quote(link.getItemName())
                        + " does nothing, since there is no channel " + Typed.quote(link.getLinkedUID().getId())
                        + ". Link it to another channel, or remove the link.")
                .sorted().forEach(notices::add);
        return notices;
    }

    private void forEachChannelLater(Consumer<ChannelLinks> action) {
        queue.execute(() -> forChannels(id -> true, action));
    }

    /** Each channel has its own guard, so that whatever one throws, the others still get their turn. */
    private void forChannels(Predicate<String> which, Consumer<ChannelLinks> action) {
        channels.forEach((id, links) -> {
            try {
                if (which.test(id)) {
                    action.accept(links);
                }
            } catch (RuntimeException | Error e) { // NOPMD: see above
                links.channel().warnings().warn("has failed", e);
            }
        });
    }

    private void updatePreview() {
        panel.orElseThrow().setPreviewWanted(channels.keySet().stream()
                .anyMatch(id -> isPreview(id) && !all.items().linksOf(new ChannelUID(uid, id)).isEmpty()));
    }

    private boolean isPreview(String channel) {
        return find(channel).filter(found -> ChannelKinds.PREVIEW.equals(found.kind())).isPresent();
    }
}
